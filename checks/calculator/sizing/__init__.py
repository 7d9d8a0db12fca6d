"""The sizing panel beside the form."""
