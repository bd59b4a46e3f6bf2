"""All that touches the PDF libraries. It runs in a child process, and imports nothing heavy from plancheck."""
