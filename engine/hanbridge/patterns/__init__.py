"""Korean clause analysis, verb and transfer patterns: the Korean to Chinese transfer."""
