// Shows each character of a list, to find those that no font has.
#set text(font: json(bytes(sys.inputs.fonts)))
#json(bytes(sys.inputs.data)).join(" ")
