package invoice

// maxLines is the most lines that a document may be built with.
const maxLines = 200_000
