package topic

var UnknownNames = unknownNames
