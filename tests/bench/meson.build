executable('bench-frames', 'frames.c', dependencies: made_up_tree_dep)
