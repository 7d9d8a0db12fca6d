"""The engineering rules, each module in the order of its data sheet. See docs/methods.md."""
