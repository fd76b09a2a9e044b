package store

import "reescatalogue/store/internal/progress"

// Progress says how far long work has come, in ideals: Done of Total, at a Stage or a Degree.
type Progress = progress.Progress
