"""The parts of the tokenizers for spaCy, which `spacy_tokenizer.py` puts together."""
