//! Numbers of any size: seven bits a byte, the lowest first. The top bit is set on every byte but
//! the last.

use crate::format::common::{Error, Reader, damaged};

/// The bit that says that another byte follows.
const MORE: u8 = 0x80;

pub fn write_varint(mut value: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    while value >= u64::from(MORE) {
        bytes.push(value as u8 | MORE);
        value >>= 7;
    }
    bytes.push(value as u8);
    bytes
}

pub fn read_varint(reader: &mut Reader<'_>, what: &str) -> Result<u64, Error> {
    let start = reader.offset();
    let mut value = 0;
    for shift in (0..63).step_by(7) {
        let byte = reader.byte(what)?;
        value |= u64::from(byte & !MORE) << shift;
        if byte & MORE == 0 {
            return Ok(value);
        }
    }
    Err(damaged(start, what, "a number of more than 63 bits"))
}
