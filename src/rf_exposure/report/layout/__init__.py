"""Tables and equations as they are set. Nothing here knows what they say."""
