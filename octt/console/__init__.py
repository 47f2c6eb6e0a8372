"""`octt serve`: a web page, and the JSON routes behind it, that run campaigns."""
