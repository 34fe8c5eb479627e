"""Drawing a chart, as the image that each format takes."""
