//! Numbers, names, strings and brackets, for every format that nests: code, TikZ and WKT.

use crate::error::{Fault, Result};
use crate::syntax::text;
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Token<'t> {
    /// With the bracket that will close it.
    Open(char),
    Close(char),
    /// It has no sign.
    Number(f64),
    /// With what qualifies it, as in `np.array`, `cv::Point_<float>` or `\draw`.
    Name(&'t str),
    Quoted(&'t str),
    /// Any of the ways to give a value a name.
    Binds,
    Symbol(&'t str),
    #[default]
    End,
}

pub const COMMA: Token = Token::Symbol(",");

const BINDINGS: [&str; 7] = [":=", "=>", "->", "<- ", "<-c", "=", ":"];
const PAIRS: [&str; 10] = ["...", "**", "--", "++", "..", "==", "+=", "-=", "*=", "/="];

/// LaTeX that only sets the spacing or the size of brackets.
const TYPESETTING: [&str; 9] =
    [r"\left", r"\right", r"\quad", r"\,", r"\;", r"\!", r"\ ", "\\\n", r"\\"];

/// A lone apostrophe is forgiven within this many bytes of the end of its line.
const MAX_PROSE: usize = 200;

/// A comment, a prompt, or a mark that continues the line.
fn may_start_filler(byte: u8) -> bool {
    matches!(byte, b'#' | b'%' | b'/' | b'(' | b'.' | b'\\' | b'$' | b'>' | b'+' | b'I' | b'O')
}

/// Longer than this, what is between angle brackets is no type's parameters.
const MAX_PARAMETERS: usize = 60;

#[derive(Clone, Copy, Default)]
pub struct Scanner<'t> {
    text: &'t str,
    rest: &'t str,
    is_tex: bool,
    /// The token ahead, and where it begins.
    pub token: Token<'t>,
    pub offset: usize,
    /// The token before it, and where that ends.
    pub last: Token<'t>,
    pub passed: usize,
    /// Whether a line has ended since the token before.
    pub starts_line: bool,
    /// Where a `%` or `//` was taken for a comment, but might be arithmetic.
    pub doubtful_comment: Option<usize>,
}

impl<'t> Scanner<'t> {
    pub fn new(text: &'t str) -> Result<Self> {
        Self::starting(text, false)
    }

    /// In TeX only `%` starts a comment, and there are no strings.
    pub fn of_tex(text: &'t str) -> Result<Self> {
        Self::starting(text, true)
    }

    fn starting(text: &'t str, is_tex: bool) -> Result<Self> {
        let mut scanner = Self { text, rest: text, is_tex, ..Self::default() };
        scanner.advance().map(|_| scanner)
    }

    /// Moves on, and gives the token that was ahead.
    pub fn advance(&mut self) -> Result<Token<'t>> {
        self.passed = self.place();
        self.skip_blanks()?;
        self.offset = self.place();
        let (token, length) = self.read()?;
        if token == Token::End {
            self.offset = self.passed;
        }
        self.rest = &self.rest[length..];
        self.last = std::mem::replace(&mut self.token, token);
        Ok(self.last)
    }

    /// Goes on from the end of a value that lies ahead.
    pub fn skip_to(&mut self, end: usize) -> Result<()> {
        (self.rest, self.token) = (&self.text[end..], Token::Close(')'));
        self.advance().map(drop)
    }

    /// Moves on if this token is ahead.
    pub fn takes(&mut self, token: Token) -> Result<bool> {
        Ok(self.token == token && self.advance().map(|_| true)?)
    }

    /// Whether the token ahead touches the one before.
    pub fn is_glued(&self) -> bool {
        self.offset == self.passed
    }

    /// Whether a blank follows the token ahead.
    pub fn is_spaced(&self) -> bool {
        self.rest.starts_with(char::is_whitespace)
    }

    /// The text from an offset up to the token ahead.
    pub fn since(&self, offset: usize) -> &'t str {
        &self.text[offset.min(self.passed)..self.passed]
    }

    /// The text from the token ahead up to the next blank, comma or bracket.
    pub fn word(&self) -> &'t str {
        let ends = |letter: char| letter.is_whitespace() || "()[]{},;".contains(letter);
        self.text[self.offset..].split(ends).next().unwrap_or_default()
    }

    pub fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::new(cause).at(self.offset)
    }

    fn place(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn skip_blanks(&mut self) -> Result<()> {
        self.starts_line = self.passed == 0;
        loop {
            let rest = self.rest.trim_start();
            self.starts_line |= self.rest[..self.rest.len() - rest.len()].contains('\n');
            self.rest = rest;
            if !rest.bytes().next().is_some_and(may_start_filler) {
                return Ok(());
            }
            match self.length_of_filler()? {
                0 => return Ok(()),
                length => self.rest = &rest[length..],
            }
        }
    }

    fn length_of_filler(&mut self) -> Result<usize> {
        let rest = self.rest;
        let line = || rest.find('\n').unwrap_or(rest.len());
        if self.is_tex {
            return Ok(if rest.starts_with('%') { line() } else { 0 });
        }
        if text::is_comment(rest) {
            let words = rest[..line()].trim_start_matches(['%', '/', ' ']);
            let follows_number = matches!(self.token, Token::Number(_)) && !self.starts_line;
            if follows_number && words.starts_with(|letter: char| letter.is_ascii_digit()) {
                self.doubtful_comment.get_or_insert(self.place());
            }
            return Ok(line());
        }
        for (open, close) in [("/*", "*/"), ("(* ", "*)")] {
            if let Some(inside) = rest.strip_prefix(open) {
                let never = || Fault::new("a comment is never closed").at(self.place());
                return Ok(open.len() + inside.find(close).ok_or_else(never)? + close.len());
            }
        }
        if !self.starts_line && rest.starts_with("...\n") {
            return Ok("...\n".len());
        }
        let is_whole = |mark: &&&str| {
            let goes_on = |after: &str| mark.len() > 2 && after.starts_with(char::is_alphabetic);
            rest.strip_prefix(**mark).is_some_and(|after| !goes_on(after))
        };
        Ok(match TYPESETTING.iter().find(is_whole) {
            Some(mark) => mark.len(),
            None if rest.starts_with('$') => 1,
            None if self.starts_line => self.length_of_prompt(),
            None => 0,
        })
    }

    fn length_of_prompt(&self) -> usize {
        let rest = self.rest;
        let numbered = ["In [", "In[", "Out["].iter().find_map(|opening| {
            let after = rest.strip_prefix(opening)?.trim_start_matches(char::is_numeric);
            ["]:=", "]:", "]="].iter().find_map(|closing| after.strip_prefix(closing))
        });
        let plain = [">>> ", ">> ", "> ", "...: "].iter().find_map(|mark| rest.strip_prefix(mark));
        // Python's dots are at the very start of their line, where NumPy's never are.
        let python =
            rest.strip_prefix("... ").filter(|_| self.text[..self.place()].ends_with('\n'));
        let r = rest.strip_prefix("+ ").filter(|_| self.text.starts_with("> "));
        numbered.or(plain).or(python).or(r).map_or(0, |after| rest.len() - after.len())
    }

    fn read(&self) -> Result<(Token<'t>, usize)> {
        let rest = self.rest;
        let mut letters = rest.chars();
        let Some(first) = letters.next() else { return Ok((Token::End, 0)) };
        let second = letters.next().unwrap_or(' ');
        let follows_value = self.place() == self.passed
            && matches!(self.token, Token::Close(_) | Token::Name(_) | Token::Number(_));
        Ok(match (first, second) {
            ('(', _) => (Token::Open(')'), 1),
            ('[', _) => (Token::Open(']'), 1),
            ('{', _) => (Token::Open('}'), 1),
            (')' | ']' | '}', _) => (Token::Close(first), 1),
            (',', _) => (Token::Symbol(","), 1),
            (':', other) if other != '=' && !self.is_tex => (Token::Binds, 1),
            ('\\', '{') => (Token::Open('}'), 2),
            ('\\', '}') => (Token::Close('}'), 2),
            ('\\', '%') => (Token::Symbol("%"), 2),
            ('0'..='9', _) | ('.', '0'..='9') => self.number()?,
            ('"' | '“' | '‘', _) if !self.is_tex => {
                self.string(first).ok_or_else(|| self.fault("a quote is never closed"))?
            }
            // An apostrophe, or MATLAB's transpose, opens no string.
            ('\'', _) if !self.is_tex && !follows_value => {
                let is_prose = rest.bytes().take(MAX_PROSE).any(|byte| byte == b'\n')
                    || rest.len() < MAX_PROSE;
                let string = self.string(first).or(is_prose.then_some((Token::Symbol("'"), 1)));
                string.ok_or_else(|| self.fault("a quote is never closed"))?
            }
            _ if first.is_alphabetic() || first == '_' => self.name(),
            ('\\', _) if second.is_alphabetic() => self.name(),
            _ => {
                let pair = PAIRS.into_iter().find(|pair| rest.starts_with(pair));
                let binding = BINDINGS.into_iter().find(|mark| rest.starts_with(mark));
                match (pair, binding.filter(|_| !self.is_tex)) {
                    (Some(pair), _) => (Token::Symbol(pair), pair.len()),
                    (None, Some(mark)) => (Token::Binds, mark.len().min(2)),
                    _ => (Token::Symbol(&rest[..first.len_utf8()]), first.len_utf8()),
                }
            }
        })
    }

    fn number(&self) -> Result<(Token<'t>, usize)> {
        let bytes = self.rest.as_bytes();
        let digits = |from: usize| {
            from + bytes[from..].iter().take_while(|byte| byte.is_ascii_digit()).count()
        };
        let mut end = digits(0);
        if bytes.get(end) == Some(&b'.') && bytes.get(end + 1) != Some(&b'.') {
            end = digits(end + 1);
        }
        match bytes[end..] {
            [b'e' | b'E', b'0'..=b'9', ..] => end = digits(end + 1),
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => end = digits(end + 2),
            _ => {}
        }
        // Mathematica prints 1e-7 as 1*^-7.
        let word = match bytes[end..] {
            [b'*', b'^', b'0'..=b'9' | b'-', ..] => {
                end = digits(end + 3);
                Cow::Owned(self.rest[..end].replace("*^", "e"))
            }
            _ => Cow::Borrowed(&self.rest[..end]),
        };
        let number =
            text::number(&word).ok_or_else(|| Fault::not_a_number(&word).at(self.offset))?;
        // C and its kin mark a number's type with a letter.
        let is_typed = matches!(bytes.get(end), Some(b'f' | b'F' | b'L' | b'l' | b'd' | b'u'))
            && !bytes.get(end + 1).is_some_and(u8::is_ascii_alphanumeric);
        Ok((Token::Number(number), end + usize::from(is_typed)))
    }

    fn name(&self) -> (Token<'t>, usize) {
        let is_command = self.rest.starts_with('\\');
        let is_letter = |letter: char| {
            letter.is_alphabetic() || !is_command && (letter.is_numeric() || letter == '_')
        };
        let mut after = self.rest[usize::from(is_command)..].trim_start_matches(is_letter);
        loop {
            let enclosed = |open: char, close: char| {
                let inside = after.strip_prefix(open)?;
                let is_plain = |letter: char| is_letter(letter) || ":, <*".contains(letter);
                let (end, letter) =
                    inside.char_indices().take(MAX_PARAMETERS).find(|&(_, l)| !is_plain(l))?;
                (letter == close).then(|| inside[end..].trim_start_matches(close))
            };
            let is_subscripted = self.rest[..self.rest.len() - after.len()].ends_with('_');
            let member = after.strip_prefix("::").or(after.strip_prefix('.'));
            let more = (member.filter(|member| member.starts_with(char::is_alphabetic)))
                .map(|member| member.trim_start_matches(is_letter))
                .or_else(|| enclosed('<', '>'))
                .or_else(|| enclosed('{', '}').filter(|_| is_subscripted));
            let Some(more) = more.filter(|_| !self.is_tex && !is_command) else { break };
            after = more;
        }
        let name = &self.rest[..self.rest.len() - after.len()];
        (Token::Name(name), name.len())
    }

    fn string(&self, open: char) -> Option<(Token<'t>, usize)> {
        let close = match open {
            '“' => '”',
            '‘' => '’',
            plain => plain,
        };
        let inside = &self.rest[open.len_utf8()..];
        let mut letters = inside.char_indices();
        while let Some((index, letter)) = letters.next().filter(|&(_, letter)| letter != '\n') {
            if letter == close {
                let length = open.len_utf8() + index + close.len_utf8();
                return Some((Token::Quoted(&inside[..index]), length));
            } else if letter == '\\' {
                letters.next();
            }
        }
        None
    }
}
