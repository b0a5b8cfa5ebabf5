"""Speed and memory, measured on made-up classes. docs/performance.md has the figures."""
