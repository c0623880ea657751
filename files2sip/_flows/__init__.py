"""One module for each job of the product, joining the layers below."""
