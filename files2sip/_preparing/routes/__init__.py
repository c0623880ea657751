"""One module for each route, named as in a profile's `routes`. Each offers `ROUTE`."""
