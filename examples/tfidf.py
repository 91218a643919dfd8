"""The key words of each document by TF-IDF, with scikit-learn: python examples/tfidf.py [FILE…]"""

import sys
from pathlib import Path

from sklearn.feature_extraction.text import TfidfVectorizer

import jampar

SAMPLES = [
    "朝は公園を走った。走ると気分がいいので、明日も走りたい。",
    "朝は本を読んだ。読みやすい小説で、明日も続きを読む。",
    "朝は猫と遊んだ。猫は箱が好きで、明日も猫は箱で眠る。",
]


def content_words(text: str) -> list[str]:
    """`normal` counts 走った and 走る as one word, and so 子ども and 子供."""
    words = [word for line in text.splitlines() for word in jampar.words(line)]
    return [word.normal for word in words if word.is_content and word.upos != "NUM"]


documents = [Path(name).read_text(encoding="utf-8-sig") for name in sys.argv[1:]] or SAMPLES
vectorizer = TfidfVectorizer(analyzer=content_words, sublinear_tf=True)
weights = vectorizer.fit_transform(documents)
terms = vectorizer.get_feature_names_out()
for row in weights:
    print(*terms[row.indices[(-row.data).argsort(kind="stable")[:3]]])
