"""The live forms and the sizing pages."""
