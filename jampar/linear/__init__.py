"""What the layers above a parse share: one linear model with named templates, and the decoders of its scores."""
