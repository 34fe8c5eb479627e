"""PDF files: from marks on a page to tables and prose."""
