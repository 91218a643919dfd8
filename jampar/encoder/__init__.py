"""The accurate mode: a pretrained encoder, and our own small layers on it. Only this and its trainer import PyTorch."""
