"""The one trainer of the linear models in `jampar.linear`."""
