/* The functions behind the command table, by the file in shell/commands/ that holds them. */
#ifndef COURNOT_SHELL_HANDLERS_H
#define COURNOT_SHELL_HANDLERS_H

#include "shell/command.h"

/* define.c */
Handler command_demand, command_firm, command_let, command_market;
/* edit.c */
Handler command_drop, command_rename, command_new, command_generate;
Handler command_undo, command_redo;
/* show.c */
Handler command_show;
/* load.c */
Handler command_load, command_source, command_format;
/* save.c */
Handler command_save;
/* import.c */
Handler command_import;
/* run.c */
Handler command_start, command_restart, command_run, command_solve;
/* step.c */
Handler command_step, command_substep, command_back, command_goto;
/* break.c */
Handler command_break, command_breaks, command_unbreak;
/* check.c */
Handler command_check, command_polish, command_status;
/* equilibria.c */
Handler command_equilibria;
/* sweep.c */
Handler command_sweep;
/* experiment.c */
Handler command_experiment;
/* boxes.c */
Handler command_boxes, command_box, command_tree, command_path, command_why;
/* history.c */
Handler command_history, command_knots;
/* figures.c */
Handler command_plot;
/* export.c */
Handler command_export;
/* set.c */
Handler command_set, command_settings;
/* help.c */
Handler command_help;
/* lesson.c */
Handler command_lesson, command_say, command_pause;
/* front.c */
Handler command_panel, command_layout, command_quit;

#endif
