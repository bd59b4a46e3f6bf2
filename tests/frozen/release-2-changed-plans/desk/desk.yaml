# The reviewer's name, the letterhead and saved comments.
format: 1
reviewer: Examiner
