# eCH-0160 and nothing more: any format is accepted.
name: standard

# Which conversion each PRONOM id takes is in routes/, in a list for each route.
