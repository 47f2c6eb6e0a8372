"""What a subject of the cases needs before and after them. Every Service here is loaded."""
