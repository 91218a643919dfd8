"""Use jampar as spaCy's tokenizer: python examples/spacy_pipeline.py"""

import spacy

import jampar.spacy_tokenizer  # noqa: F401 (spaCy finds an installed jampar without this)

nlp = spacy.blank("ja", config={"nlp": {"tokenizer": {"@tokenizers": "jampar.Tokenizer.v2"}}})
doc = nlp("京都で梅の花が咲きました。")

for token in doc:
    print(token.text, token.lemma_, token.pos_, token.tag_, token.dep_, *token.morph.get("Reading"), sep="\t")
print(*[f"{entity.text}({entity.label_})" for entity in doc.ents])
print(*doc.spans["bunsetsu"], sep="|")
