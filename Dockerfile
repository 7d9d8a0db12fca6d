FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/bearings
ENV PATH=/opt/bearings/bin:$PATH
WORKDIR /source
COPY scripts/requirements/run.txt ./
RUN pip install --no-cache-dir --require-hashes --no-deps --requirement run.txt
COPY pyproject.toml README.md ./
COPY scripts scripts
COPY bearings bearings
COPY checks checks
COPY templates templates
COPY static static
RUN pip wheel --no-cache-dir --no-deps --no-build-isolation --wheel-dir dist . \
    && pip install --no-cache-dir --no-deps dist/bearings-*.whl

FROM python:3.11-slim-bookworm
# Debian drops a package's old version with each security update, so these cannot be pinned.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        libharfbuzz-subset0 libpango-1.0-0 libpangoft2-1.0-0 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-log-init --create-home bearings \
    && install --directory --owner bearings --mode 700 /data
COPY --from=build /opt/bearings /opt/bearings
ENV PATH=/opt/bearings/bin:$PATH BEARINGS_DATA=/data
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
    CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/health/', timeout=8)"]
ENTRYPOINT ["bearings"]
CMD ["serve", "--host", "0.0.0.0"]
