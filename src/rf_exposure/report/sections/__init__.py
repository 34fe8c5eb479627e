"""The typed facts that each template is given. They hold finished texts: templates do no arithmetic."""
