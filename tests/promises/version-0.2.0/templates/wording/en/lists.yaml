# A title that runs into its paragraph.
run_in: "{{ title }}."
# What goes between the items of a list.
lists:
  and: {between: ", ", before_last: " and "}
  or: {between: ", ", before_last: " or "}
  either: {between: ", or ", before_last: ", or "}
  comma: {between: ", ", before_last: ", "}
  semicolon: {between: "; ", before_last: "; "}
  space: {between: " ", before_last: " "}
