"""The inside of compound nouns, after Miyazaki, "Automatic segmentation method for compound words" (1984)."""
