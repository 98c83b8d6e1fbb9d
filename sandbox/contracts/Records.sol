// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// A claim's named texts, in first-use order.
library Records {
    error InvalidKindName(string kind);
    error RecordTooLarge(uint256 size, uint256 max);

    uint256 private constant MAX_NAME = 31;
    uint256 private constant MAX_VALUE = 1_024;

    struct Set {
        string[] names;
        mapping(string => bool) used;
        mapping(string => string) values;
    }

    /// Gives the record's full name.
    function check(string calldata kind, string calldata value) internal pure returns (string memory name) {
        name = fullName(kind);
        uint256 size = bytes(value).length;
        if (size > MAX_VALUE) revert RecordTooLarge(size, MAX_VALUE);
    }

    function write(Set storage set, string memory name, string calldata value) internal {
        if (bytes(value).length > 0 && !set.used[name]) {
            set.used[name] = true;
            set.names.push(name);
        }
        set.values[name] = value;
    }

    function list(Set storage set) internal view returns (string[] memory names, string[] memory values) {
        names = new string[](set.names.length);
        values = new string[](names.length);
        uint256 count;
        for (uint256 i; i < names.length; i++) {
            names[count] = set.names[i];
            values[count] = set.values[names[count]];
            if (bytes(values[count]).length > 0) count++;
        }
        assembly ("memory-safe") {
            mstore(names, count)
            mstore(values, count)
        }
    }

    function fullName(string calldata kind) private pure returns (string memory name) {
        bytes calldata letters = bytes(kind);
        bool dotted;
        for (uint256 i; i < letters.length; i++) {
            bytes1 c = letters[i];
            if (c == ".") dotted = true;
            else if (c != "-" && (c < "a" || c > "z") && (c < "0" || c > "9")) revert InvalidKindName(kind);
        }
        name = string.concat(dotted ? "" : "thurin.", kind);
        if (letters.length == 0 || bytes(name).length > MAX_NAME) revert InvalidKindName(kind);
    }
}
