//! TLS 1.2 and 1.3 with a peer whose certificate nothing can vouch for.

use std::io;
use std::net::Ipv4Addr;
use std::sync::Arc;

use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_ASN1_SIGNING, EcdsaKeyPair, KeyPair};
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::CryptoProvider;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::{ClientConfig, DigitallySignedStruct, Error, ServerConfig, SignatureScheme};
use tokio_rustls::{TlsAcceptor, TlsConnector};

use super::login::Io;

#[allow(
    deprecated,
    reason = "ring has no post-quantum algorithms, but builds with only a C compiler"
)]
fn default_provider() -> CryptoProvider {
    rustls::crypto::ring::default_provider()
}

pub(super) async fn connect(stream: Box<dyn Io>) -> io::Result<Box<dyn Io>> {
    let config = ClientConfig::builder_with_provider(default_provider().into())
        .with_safe_default_protocol_versions()
        .map_err(io::Error::other)?
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(Anyone))
        .with_no_client_auth();
    // With an IP address for a name, none is sent.
    let name = ServerName::from(Ipv4Addr::UNSPECIFIED);
    Ok(Box::new(TlsConnector::from(Arc::new(config)).connect(name, stream).await?))
}

/// The simulator's side, with a certificate that is made for this one connection.
pub(super) async fn accept(stream: Box<dyn Io>) -> io::Result<Box<dyn Io>> {
    let (certificate, key) = self_signed().ok_or_else(|| io::Error::other("no random numbers"))?;
    let config = ServerConfig::builder_with_provider(default_provider().into())
        .with_safe_default_protocol_versions()
        .and_then(|config| config.with_no_client_auth().with_single_cert(vec![certificate], key))
        .map_err(io::Error::other)?;
    Ok(Box::new(TlsAcceptor::from(Arc::new(config)).accept(stream).await?))
}

/// A signature by an unchecked key proves nothing, and checking it would shut out old certificates.
#[derive(Debug)]
struct Anyone;

impl ServerCertVerifier for Anyone {
    fn verify_server_cert(
        &self,
        _: &CertificateDer<'_>,
        _: &[CertificateDer<'_>],
        _: &ServerName<'_>,
        _: &[u8],
        _: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        _: &[u8],
        _: &CertificateDer<'_>,
        _: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        Ok(HandshakeSignatureValid::assertion())
    }

    fn verify_tls13_signature(
        &self,
        _: &[u8],
        _: &CertificateDer<'_>,
        _: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        Ok(HandshakeSignatureValid::assertion())
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        default_provider().signature_verification_algorithms.supported_schemes()
    }
}

/// One element of DER.
fn der(tag: u8, parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    let length = match (body.len() as u16).to_be_bytes() {
        [0, low @ ..0x80] => vec![low],
        [0, low] => vec![0x81, low],
        [high, low] => vec![0x82, high, low],
    };
    [vec![tag], length, body].concat()
}

/// The smallest X.509 certificate (RFC 5280, section 4.1) for a new P-256 key, and that key.
fn self_signed() -> Option<(CertificateDer<'static>, PrivateKeyDer<'static>)> {
    const VERSION_3_SERIAL_1: &[u8] = b"\xA0\x03\x02\x01\x02\x02\x01\x01";
    const ECDSA_WITH_SHA256: &[u8] = b"\x30\x0A\x06\x08\x2A\x86\x48\xCE\x3D\x04\x03\x02";
    const EC_PUBLIC_KEY: &[u8] = b"\x06\x07\x2A\x86\x48\xCE\x3D\x02\x01";
    const P256: &[u8] = b"\x06\x08\x2A\x86\x48\xCE\x3D\x03\x01\x07";
    const COMMON_NAME: &[u8] = b"\x06\x03\x55\x04\x03";
    let (sequence, bits) = (|parts: &[&[u8]]| der(0x30, parts), |b: &[u8]| der(0x03, &[&[0], b]));
    let (kind, random) = (&ECDSA_P256_SHA256_ASN1_SIGNING, SystemRandom::new());
    let key = EcdsaKeyPair::generate_pkcs8(kind, &random).ok()?;
    let pair = EcdsaKeyPair::from_pkcs8(kind, key.as_ref(), &random).ok()?;
    let name = sequence(&[COMMON_NAME, &der(0x0C, &[b"panelwire simulator"])]);
    let name = sequence(&[&der(0x31, &[&name])]);
    let valid = sequence(&[&der(0x17, &[b"000101000000Z"]), &der(0x18, &[b"99991231235959Z"])]);
    let public = sequence(&[&sequence(&[EC_PUBLIC_KEY, P256]), &bits(pair.public_key().as_ref())]);
    let body = sequence(&[VERSION_3_SERIAL_1, ECDSA_WITH_SHA256, &name, &valid, &name, &public]);
    let signature = bits(pair.sign(&random, &body).ok()?.as_ref());
    let certificate = sequence(&[&body, ECDSA_WITH_SHA256, &signature]);
    Some((certificate.into(), PrivateKeyDer::Pkcs8(key.as_ref().to_vec().into())))
}
