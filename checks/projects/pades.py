"""Signing a PDF: PAdES with RSA and SHA-256, time-stamped on request."""

import io
from collections.abc import Sequence

from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko.sign.fields import SigSeedSubFilter

from .time_stamp import MOST_STAMP_BYTES, Authority

_ROOM_FOR_SIGNATURE = 2048  # Bytes, also for what it says about the certificates.


class _Signer(signers.Signer):
    """Takes the parsed key: pyHanko's own signer parses and checks it again for each file."""

    def __init__(self, key: rsa.RSAPrivateKey, own: bytes, chain: Sequence[bytes]):
        self.key = key
        super().__init__(signing_cert=asn1.Certificate.load(own))
        self.cert_registry.register_multiple(map(asn1.Certificate.load, chain))

    async def async_sign_raw(
        self, data: bytes, digest_algorithm: str, dry_run: bool = False
    ) -> bytes:
        if dry_run:
            return bytes((self.key.key_size + 7) // 8)
        return self.key.sign(data, padding.PKCS1v15(), hashes.SHA256())


def sign(
    pdf: bytes,
    key: rsa.RSAPrivateKey,
    certificate: x509.Certificate,
    chain: Sequence[x509.Certificate],
    time_stamp_url: str | None,
) -> bytes:
    """The PDF with the signature appended. Raises NoTimeStamp."""
    own, *others = (each.public_bytes(serialization.Encoding.DER) for each in (certificate, *chain))
    most_bytes = 2 * len(own) + sum(map(len, others)) + _ROOM_FOR_SIGNATURE
    most_bytes += MOST_STAMP_BYTES if time_stamp_url else 0
    description = signers.PdfSignatureMetadata(
        field_name="Seal", md_algorithm="sha256", subfilter=SigSeedSubFilter.PADES
    )
    signed = io.BytesIO()
    signers.sign_pdf(
        IncrementalPdfFileWriter(io.BytesIO(pdf)),
        description,
        signer=_Signer(key, own, others),
        timestamper=Authority(time_stamp_url) if time_stamp_url else None,
        # In hexadecimal. pyHanko would measure it by a trial, whose stamp may cost money.
        bytes_reserved=2 * most_bytes,
        output=signed,
    )
    return signed.getvalue()
