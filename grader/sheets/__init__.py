"""Tables as people save them, and the responses in them."""
