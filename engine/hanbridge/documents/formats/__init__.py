"""One module a file format. Each changes the text of a document and nothing else."""
