"""Parts of speech, conjugation, numerals and JUMAN's tags, as lexicon/ gives them."""
