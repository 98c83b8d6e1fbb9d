// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Finds owners by fingerprint, and fingerprints by key ID, in first-claim order.
abstract contract KeyIndex {
    mapping(bytes fingerprint => address[]) private owners;
    mapping(bytes8 keyId => bytes[]) private fingerprints;

    function ownersOfCount(bytes calldata fingerprint) external view returns (uint256) {
        return owners[fingerprint].length;
    }

    function ownersOfRange(bytes calldata fingerprint, uint256 start, uint256 count) external view returns (address[] memory) {
        address[] storage all = owners[fingerprint];
        address[] memory page = new address[](pageLength(all.length, start, count));
        for (uint256 i; i < page.length; i++) page[i] = all[start + i];
        return page;
    }

    function fingerprintsForKeyIdCount(bytes8 keyId) external view returns (uint256) {
        return fingerprints[keyId].length;
    }

    function fingerprintsForKeyIdRange(bytes8 keyId, uint256 start, uint256 count) external view returns (bytes[] memory) {
        bytes[] storage all = fingerprints[keyId];
        bytes[] memory page = new bytes[](pageLength(all.length, start, count));
        for (uint256 i; i < page.length; i++) page[i] = all[start + i];
        return page;
    }

    /// For an owner's first claim on a key.
    function addToIndex(address owner, bytes calldata fingerprint) internal {
        if (owners[fingerprint].length == 0) {
            bytes8 keyId = bytes8(fingerprint.length == 20 ? fingerprint[12:] : fingerprint[:8]);
            fingerprints[keyId].push(fingerprint);
        }
        owners[fingerprint].push(owner);
    }

    function pageLength(uint256 length, uint256 start, uint256 count) internal pure returns (uint256) {
        if (start >= length) return 0;
        return count < length - start ? count : length - start;
    }
}
