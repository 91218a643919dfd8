"""Times GiNZA, in a Python of its own, since it needs an older SudachiPy than our build does.

Each line of input is a JSON list of texts, and is answered with the processor time that they took.
It finds tokens in short units. With the argument `default` it runs as it comes, and so finds entities too.
"""

import json
import sys
from time import process_time

import ginza
import spacy

if sys.argv[1:] == ["default"]:
    nlp = spacy.load("ja_ginza")
else:
    nlp = spacy.load("ja_ginza", exclude=["ner"])
    ginza.set_split_mode(nlp, "A")
for line in sys.stdin:
    texts, start = json.loads(line), process_time()
    for doc in nlp.pipe(texts):
        # The lemma's hash, since GiNZA cannot give the text of some lemmas in mode A.
        _ = [(token.text, token.lemma, token.pos_, token.head.i, token.dep_) for token in doc]
    print(process_time() - start, flush=True)
