"""Parts of speech, conjugation tables and words: everything that is read from lexicon/."""
