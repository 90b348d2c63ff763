"""The least that any report with a chart can cost: import both libraries, save a bare chart, write one line."""

import io

import weasyprint
from matplotlib.figure import Figure

figure = Figure()
figure.add_subplot().plot([0, 1], [0, 1])
figure.savefig(io.BytesIO(), format="svg")
weasyprint.HTML(string="<p>One line</p>").write_pdf()
