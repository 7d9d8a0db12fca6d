"""The installation's seal on an issued sheet: the office's own key, or a generated one.

RSA, because pyHanko lifts a file that is signed with an elliptic key to PDF 2.0, which PDF/A-3
does not allow.
"""

import secrets
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID
from django.conf import settings
from django.utils.translation import gettext as _

from checks.key_files import read_or_generate

GENERATED_KEY_BITS = 3072
LEAST_KEY_BITS = 2048
GENERATED_VALIDITY = timedelta(days=100 * 365)
# Issuers name the signing of documents in many ways, so only what surely is not that is listed.
OTHER_PURPOSES = {
    ExtendedKeyUsageOID.SERVER_AUTH,
    ExtendedKeyUsageOID.CLIENT_AUTH,
    ExtendedKeyUsageOID.TIME_STAMPING,
    ExtendedKeyUsageOID.OCSP_SIGNING,
    ExtendedKeyUsageOID.IPSEC_IKE,
    ExtendedKeyUsageOID.SMARTCARD_LOGON,
}


class SealUnusable(Exception):
    """No seal can be made. The message says why, for the person who runs the installation."""


@dataclass(frozen=True)
class Seal:
    key: rsa.RSAPrivateKey
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...]


def seal_pdf(pdf: bytes) -> bytes:
    """The PDF with the seal appended. Raises SealUnusable."""
    # Imported late: pyHanko would add half a second to the start of every command.
    from .pades import sign
    from .time_stamp import NoTimeStamp

    seal = current_seal()
    try:
        return sign(pdf, seal.key, seal.certificate, seal.chain, settings.SEAL_TIMESTAMP_URL)
    except NoTimeStamp as error:
        raise SealUnusable(
            _("%(reason)s Without a time stamp, nothing is issued.") % {"reason": error}
        ) from error


def current_seal() -> Seal:
    """The office's own, or else the one generated on first use. Raises SealUnusable."""
    path = Path(settings.SEAL_FILE or settings.DATA_DIR / "keys" / "seal.pem")
    try:
        if settings.SEAL_FILE:
            seal = _office_seal(path.read_bytes(), settings.SEAL_PASSWORD or "")
        else:
            seal = _generated_seal(read_or_generate(path, _new_key_and_certificate))
    except OSError as error:
        raise SealUnusable(
            _("The seal’s file %(name)s cannot be read.") % {"name": path.name}
        ) from error
    start, end = seal.certificate.not_valid_before_utc, seal.certificate.not_valid_after_utc
    if not start <= datetime.now(UTC) <= end:
        raise SealUnusable(
            _("The seal’s certificate has expired or is not yet valid (%(start)s to %(end)s).")
            % {"start": start.date().isoformat(), "end": end.date().isoformat()}
        )
    return seal


@lru_cache(maxsize=1)
def _office_seal(content: bytes, password: str) -> Seal:
    try:
        key, certificate, chain = pkcs12.load_key_and_certificates(
            content, password.encode() or None
        )
    except ValueError as error:
        raise SealUnusable(
            _("The seal’s file is not PKCS#12, or its password is wrong.")
        ) from error
    if key is None or certificate is None:
        raise SealUnusable(_("The seal’s file must hold a private key and its certificate."))
    return _checked(key, certificate, chain)


@lru_cache(maxsize=1)
def _generated_seal(content: bytes) -> Seal:
    try:
        key = serialization.load_pem_private_key(content, password=None)
        return _checked(key, x509.load_pem_x509_certificate(content), [])
    except (ValueError, TypeError) as error:
        raise SealUnusable(_("The seal’s key is damaged. Restore it from a backup.")) from error


def _checked(key: object, certificate: x509.Certificate, chain: list[x509.Certificate]) -> Seal:
    if not isinstance(key, rsa.RSAPrivateKey) or key.key_size < LEAST_KEY_BITS:
        raise SealUnusable(_("The seal needs an RSA key of at least 2048 bits."))
    if certificate.public_key() != key.public_key():
        raise SealUnusable(_("The seal’s certificate does not belong to its key."))
    if not _may_sign_documents(certificate):
        raise SealUnusable(
            _("The key usage of the seal’s certificate does not allow signing documents.")
        )
    return Seal(key, certificate, tuple(chain))


def _may_sign_documents(certificate: x509.Certificate) -> bool:
    """A certificate that states no usage allows any."""
    try:
        stated = [extension.value for extension in certificate.extensions]
    except (ValueError, x509.DuplicateExtension):
        return False
    for usage in stated:
        if isinstance(usage, x509.KeyUsage) and not (
            usage.digital_signature or usage.content_commitment
        ):
            return False
        if isinstance(usage, x509.ExtendedKeyUsage) and set(usage) <= OTHER_PURPOSES:
            return False
    return True


def _new_key_and_certificate() -> bytes:
    key = rsa.generate_private_key(public_exponent=65537, key_size=GENERATED_KEY_BITS)
    name = x509.Name.from_rfc4514_string(f"CN=Bearings installation {secrets.token_hex(4)}")
    start = datetime.now(UTC) - timedelta(days=1)  # Another machine's clock may be behind.
    signing_only = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(start + GENERATED_VALIDITY)
        .add_extension(signing_only, critical=True)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    private = key.private_bytes(
        pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return private + certificate.public_bytes(pem)
