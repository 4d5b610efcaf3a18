//! Turns a file's bytes into UTF-8.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, SeekFrom};

use anyhow::{Result, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;

/// How much is looked at to tell the format and find the header.
pub const HEAD_BYTES: u64 = 64 * 1024;

pub type Text = Box<dyn BufRead>;

/// The beginning of the text, and the whole of it. Bytes that do not decode become U+FFFD.
pub fn decode(
    source: impl Read + 'static,
    named: Option<&'static Encoding>,
) -> Result<(String, Text)> {
    let (start, source) = peek(source, 2)?;
    let source: Box<dyn Read> = match start[..] {
        [0x1f, 0x8b] => Box::new(MultiGzDecoder::new(source)),
        _ => Box::new(source),
    };
    let (start, source) = peek(source, 4)?;
    ensure!(
        start != [0xd0, 0xcf, 0x11, 0xe0],
        "this is an .xls workbook, or one with a password; save it as CSV or as a plain .xlsx"
    );
    let unmarked = match start[..] {
        [1..=255, 0, 1..=255, 0] => UTF_16LE,
        [0, 1..=255, 0, 1..=255] => UTF_16BE,
        _ => UTF_8,
    };
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(Some(named.unwrap_or(unmarked)))
        .bom_override(true)
        .strip_bom(true)
        .build(source);
    let (head, text) = peek(decoded, HEAD_BYTES)?;
    Ok((String::from_utf8_lossy(&head).into_owned(), Box::new(BufReader::new(text))))
}

/// A way to read the text from its start, while the first reading waits.
pub struct Again {
    file: File,
    encoding: Option<&'static Encoding>,
}

impl Again {
    pub fn of(file: File, encoding: Option<&'static Encoding>) -> Self {
        Self { file, encoding }
    }

    /// Moves what a pipe has to a file without a name, from which `text` then reads.
    pub fn keep(text: &mut Text) -> Result<Self> {
        let mut file = tempfile::tempfile()?;
        io::copy(text, &mut file)?;
        file.rewind()?;
        *text = Box::new(BufReader::new(file.try_clone()?));
        Ok(Self::of(file, Some(UTF_8)))
    }

    pub fn read<T>(&self, read: impl FnOnce(&str, Text) -> Result<T>) -> Result<T> {
        // Both readings share the file's position.
        let mut file = &self.file;
        let position = file.stream_position()?;
        file.rewind()?;
        let found =
            decode(file.try_clone()?, self.encoding).and_then(|(head, text)| read(&head, text));
        file.seek(SeekFrom::Start(position))?;
        found
    }
}

/// The first bytes of a stream, and the stream as it was.
pub fn peek<R: Read>(mut source: R, count: u64) -> io::Result<(Vec<u8>, impl Read + use<R>)> {
    let mut start = Vec::new();
    source.by_ref().take(count).read_to_end(&mut start)?;
    Ok((start.clone(), Cursor::new(start).chain(source)))
}

pub fn next_byte(text: &mut Text) -> io::Result<Option<u8>> {
    let byte = text.fill_buf()?.first().copied();
    text.consume(usize::from(byte.is_some()));
    Ok(byte)
}

pub fn skip(text: &mut Text, bytes: usize) -> io::Result<()> {
    io::copy(&mut text.take(bytes as u64), &mut io::sink()).map(drop)
}

/// Counts line ends of any kind.
pub fn count_lines(text: &str) -> u64 {
    (text.matches(['\r', '\n']).count() - text.matches("\r\n").count()) as u64
}
