//! A place in the text, the characters that typesetting uses for ASCII ones, and what an unexpected one means.

use crate::base::error::{Fault, Result, require};

/// The hyphen-minus, the true minus, and the hyphens and dashes that stand for it in copied text.
const MINUS: &str = "-\u{2212}\u{2010}\u{2011}\u{2012}\u{2013}\u{fe63}\u{ff0d}";
pub(super) const SLASH: &str = "/\u{2044}\u{2215}";
pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone)]
pub(super) struct Scanner<'a> {
    pub text: &'a str,
    /// In bytes.
    pub at: usize,
}

/// White space of any kind, the byte-order mark and the zero-width space.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

pub(super) fn is_sign(c: char) -> bool {
    c == '+' || MINUS.contains(c)
}

impl<'a> Scanner<'a> {
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.len() - rest.trim_start_matches(wanted).len()];
        self.at += taken.len();
        taken
    }

    pub(super) fn skip_blanks(&mut self) -> &mut Self {
        self.take_while(is_blank);
        self
    }

    /// Takes the next character if it is one of these.
    pub(super) fn accept(&mut self, any_of: &str) -> bool {
        let found = self.rest().chars().next().filter(|&c| any_of.contains(c));
        self.at += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    /// Takes this ASCII word, in either case, if it is next.
    pub(super) fn accept_word(&mut self, word: &str) -> bool {
        let found = self.rest().get(..word.len()).is_some_and(|next| next.eq_ignore_ascii_case(word));
        self.at += if found { word.len() } else { 0 };
        found
    }

    /// What `read` finds. If it finds nothing, nothing is taken.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = self.clone();
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// Whether there is a minus sign.
    pub(super) fn sign(&mut self) -> bool {
        !self.accept("+") && self.accept(MINUS)
    }

    pub(super) fn expect(&self, condition: bool, otherwise: &'static str) -> Result<()> {
        require(condition, Fault::Syntax(self.at, otherwise))
    }

    /// Why the text does not start a number here.
    pub(super) fn no_number(&self) -> Fault {
        let cause = match self.rest().chars().next() {
            None if self.text.chars().all(is_blank) => "there is nothing but blanks",
            None => "it ends where digits should follow",
            Some('*') => "asterisks stand where Fortran's field was too narrow for the number",
            Some('(' | '[' | '{') => {
                "a bracket opens; give one number, and each part of a complex one by itself"
            }
            Some('"' | '\'') => "a quotation mark opens",
            Some(',') => COMMA,
            Some(c) if is_sign(c) => "a sign stands where a digit should",
            Some(c) if c.is_alphabetic() => "a letter stands where a digit should",
            Some(_) => "a symbol stands where a digit should",
        };
        Fault::Syntax(self.at, cause)
    }

    /// Why the text cannot go on as it does after a whole number, and any blanks.
    pub(super) fn leftover(&self) -> Fault {
        let after_blank = self.text[..self.at].ends_with(is_blank);
        let is_last = self.rest().trim_end_matches(is_blank).len() == 1;
        let cause = match self.rest().chars().next().unwrap_or(' ') {
            ',' => COMMA,
            ';' => "a semicolon follows the number; give one number at a time",
            '…' => DOTS,
            '.' if self.rest().starts_with("..") => DOTS,
            'i' | 'j' if is_last || self.rest().starts_with("im") => {
                "the number is imaginary; give each part by itself"
            }
            '0'..='9' | '.' if after_blank => {
                "a blank comes before more digits, which may be a second number"
            }
            '.' => "a decimal point follows another, or an exponent",
            '_' => "an underscore may mark a Fortran kind or a group of digits",
            '(' => "a bracket may hold an uncertainty or an exponent",
            '^' | '*' | '×' | '·' | 'x' => "a product or power is not of the form 1.5 x 10^3",
            c if SLASH.contains(c) => "a second slash, or one after a hexadecimal number, divides again",
            c if is_sign(c) => {
                "a sign has no exponent letter before it, so it may begin an exponent or a second number"
            }
            c if c.is_alphabetic() => "a letter follows the number",
            _ => "a symbol follows the number",
        };
        Fault::Syntax(self.at, cause)
    }
}

const COMMA: &str = "a comma may be a decimal mark, a thousands mark or a separator";
const DOTS: &str = "dots stand for digits that are not given";
