/* Moving through the boxes by single keys, while the other windows follow. */
#ifndef COURNOT_TERMINAL_PANEL_BROWSE_H
#define COURNOT_TERMINAL_PANEL_BROWSE_H

#include "terminal/panel/panel.h"

/* Takes the keys until the user leaves. */
void browse(Panel *panel);
/* What stands in place of the log meanwhile, if anything: why the selected box is as it is. */
void browse_comment(const Panel *panel, const Output *out);

#endif
