"""Learning our layers on the pretrained encoder."""
