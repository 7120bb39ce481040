"""What a conversion has to tell: its entries, and the ways to show them."""
