"""One typed text, or one named file, as a value: numbers, quantities, dates, images and fonts."""
