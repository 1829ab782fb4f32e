//! A model inside a link: the version, a point, and the file compressed by zlib in base64url.
//!
//! zlib's checksum tells a link that was cut or mistyped from one that holds another model.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::Model;
use crate::diagnostic::{Cause, Diagnostic};

const VERSION: &str = "1";
/// In characters. Browsers take more, but mail and chat programs do not.
const LONGEST_CODE: usize = 32_000;
const LARGEST_FILE: usize = 1_000_000;

/// The value of `model` in an address.
pub fn to_link(model: &Model) -> Result<String, Diagnostic> {
    let file = model.to_json();
    let code =
        format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(file.as_bytes(), 9)));
    if code.len() > LONGEST_CODE || file.len() > LARGEST_FILE {
        return Err(Cause::LinkTooLong.into());
    }
    Ok(code)
}

/// The model that such a value holds.
pub fn from_link(code: &str) -> Result<Model, Diagnostic> {
    if code.len() > LONGEST_CODE {
        return Err(Cause::LinkTooLong.into());
    }
    let (version, packed) = code.trim().split_once('.').ok_or(Cause::DamagedLink)?;
    if version != VERSION {
        return Err(version.parse::<u16>().map_or(Cause::DamagedLink, |_| Cause::NewerLink).into());
    }
    let packed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| Cause::DamagedLink)?;
    match decompress_to_vec_zlib_with_limit(&packed, LARGEST_FILE) {
        Ok(file) => Model::from_bytes(&file),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(Cause::LinkTooLong.into()),
        Err(_) => Err(Cause::DamagedLink.into()),
    }
}
