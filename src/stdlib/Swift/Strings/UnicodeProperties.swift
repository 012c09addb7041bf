extension Unicode.Scalar {
    public struct Properties: Sendable {
        let _scalar: Unicode.Scalar

        public var isAlphabetic: Bool { _scalar._has("Alphabetic") }
        public var isASCIIHexDigit: Bool { _scalar._has("ASCII_Hex_Digit") }
        public var isBidiControl: Bool { _scalar._has("Bidi_Control") }
        public var isCased: Bool { _scalar._has("Cased") }
        public var isDash: Bool { _scalar._has("Dash") }
        public var isDefaultIgnorableCodePoint: Bool { _scalar._has("Default_Ignorable_Code_Point") }
        public var isDiacritic: Bool { _scalar._has("Diacritic") }
        public var isEmoji: Bool { _scalar._has("Emoji") }
        public var isEmojiModifier: Bool { _scalar._has("Emoji_Modifier") }
        public var isEmojiModifierBase: Bool { _scalar._has("Emoji_Modifier_Base") }
        public var isEmojiPresentation: Bool { _scalar._has("Emoji_Presentation") }
        public var isGraphemeBase: Bool { _scalar._has("Grapheme_Base") }
        public var isGraphemeExtend: Bool { _scalar._has("Grapheme_Extend") }
        public var isHexDigit: Bool { _scalar._has("Hex_Digit") }
        public var isIDContinue: Bool { _scalar._has("ID_Continue") }
        public var isIDStart: Bool { _scalar._has("ID_Start") }
        public var isIdeographic: Bool { _scalar._has("Ideographic") }
        public var isJoinControl: Bool { _scalar._has("Join_Control") }
        public var isLowercase: Bool { _scalar._has("Lowercase") }
        public var isMath: Bool { _scalar._has("Math") }
        public var isPatternSyntax: Bool { _scalar._has("Pattern_Syntax") }
        public var isPatternWhitespace: Bool { _scalar._has("Pattern_White_Space") }
        public var isQuotationMark: Bool { _scalar._has("Quotation_Mark") }
        public var isSentenceTerminal: Bool { _scalar._has("Sentence_Terminal") }
        public var isTerminalPunctuation: Bool { _scalar._has("Terminal_Punctuation") }
        public var isUppercase: Bool { _scalar._has("Uppercase") }
        public var isVariationSelector: Bool { _scalar._has("Variation_Selector") }
        public var isWhitespace: Bool { _scalar._has("White_Space") }
        public var isXIDContinue: Bool { _scalar._has("XID_Continue") }
        public var isXIDStart: Bool { _scalar._has("XID_Start") }

        public var lowercaseMapping: String { _lowercased(_scalar.description) }
        public var uppercaseMapping: String { _uppercased(_scalar.description) }
        public var numericValue: Double? { _scalar._numericValue }

        public var generalCategory: Unicode.GeneralCategory {
            if _scalar._has("Lu") { return .uppercaseLetter }
            if _scalar._has("Ll") { return .lowercaseLetter }
            if _scalar._has("Lt") { return .titlecaseLetter }
            if _scalar._has("Lm") { return .modifierLetter }
            if _scalar._has("Lo") { return .otherLetter }
            if _scalar._has("Mn") { return .nonspacingMark }
            if _scalar._has("Mc") { return .spacingMark }
            if _scalar._has("Me") { return .enclosingMark }
            if _scalar._has("Nd") { return .decimalNumber }
            if _scalar._has("Nl") { return .letterNumber }
            if _scalar._has("No") { return .otherNumber }
            if _scalar._has("Pc") { return .connectorPunctuation }
            if _scalar._has("Pd") { return .dashPunctuation }
            if _scalar._has("Ps") { return .openPunctuation }
            if _scalar._has("Pe") { return .closePunctuation }
            if _scalar._has("Pi") { return .initialPunctuation }
            if _scalar._has("Pf") { return .finalPunctuation }
            if _scalar._has("Po") { return .otherPunctuation }
            if _scalar._has("Sm") { return .mathSymbol }
            if _scalar._has("Sc") { return .currencySymbol }
            if _scalar._has("Sk") { return .modifierSymbol }
            if _scalar._has("So") { return .otherSymbol }
            if _scalar._has("Zs") { return .spaceSeparator }
            if _scalar._has("Zl") { return .lineSeparator }
            if _scalar._has("Zp") { return .paragraphSeparator }
            if _scalar._has("Cc") { return .control }
            if _scalar._has("Cf") { return .format }
            if _scalar._has("Co") { return .privateUse }
            return .unassigned
        }
    }
}

extension Unicode {
    public enum GeneralCategory: Sendable {
        case uppercaseLetter, lowercaseLetter, titlecaseLetter, modifierLetter, otherLetter
        case nonspacingMark, spacingMark, enclosingMark
        case decimalNumber, letterNumber, otherNumber
        case connectorPunctuation, dashPunctuation, openPunctuation, closePunctuation
        case initialPunctuation, finalPunctuation, otherPunctuation
        case mathSymbol, currencySymbol, modifierSymbol, otherSymbol
        case spaceSeparator, lineSeparator, paragraphSeparator
        case control, format, surrogate, privateUse, unassigned
    }
}
