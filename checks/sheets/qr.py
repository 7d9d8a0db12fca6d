"""The QR code of an issued sheet."""

from itertools import groupby

import qrcode
from django.utils.safestring import SafeString


def qr_svg(address: str) -> SafeString:
    code = qrcode.QRCode(border=4)
    code.add_data(address)
    matrix = code.get_matrix()
    runs = []
    for y, row in enumerate(matrix):
        x = 0
        for dark, modules in groupby(row):
            length = len(list(modules))
            if dark:
                runs.append(f"M{x} {y}h{length}v1h-{length}z")
            x += length
    return SafeString(
        f'<svg xmlns="http://www.w3.org/2000/svg" class="qr" viewBox="0 0 {len(matrix)} '
        f'{len(matrix)}"><path d="{"".join(runs)}"/></svg>'
    )
