"""Code that is there only to save time. docs/performance.md gives what each module was measured to gain."""
