// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// EIP-712 permissions that let anyone pay for an owner's write.
abstract contract Permissions {
    event NonceUsed(address indexed owner, uint256 nonce);

    error PermissionExpired(uint256 deadline);
    error InvalidPermission();

    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 internal constant ATTEST_TYPE =
        keccak256("Attest(address owner,bytes fingerprint,bytes signature,bytes key,uint256 nonce,uint256 deadline)");
    bytes32 internal constant REATTEST_TYPE =
        keccak256("Reattest(address owner,uint256 revokeIndex,bytes fingerprint,bytes signature,bytes key,bool keepRecords,uint256 nonce,uint256 deadline)");
    bytes32 internal constant UPDATE_KEY_TYPE =
        keccak256("UpdateKey(address owner,uint256 index,bytes key,uint256 nonce,uint256 deadline)");
    bytes32 internal constant REVOKE_TYPE =
        keccak256("Revoke(address owner,uint256 index,string reason,uint256 nonce,uint256 deadline)");
    bytes32 internal constant SET_RECORD_TYPE =
        keccak256("SetRecord(address owner,uint256 index,string kind,string value,uint256 nonce,uint256 deadline)");
    bytes32 internal constant MARK_COMPROMISED_TYPE =
        keccak256("MarkCompromised(address owner,uint256 index,uint256 nonce,uint256 deadline)");
    bytes4 private constant ERC1271_MAGIC = 0x1626ba7e;
    uint256 private constant HALF_CURVE_ORDER = 0x7FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF5D576E7357A4501DDFE92F46681B20A0;

    mapping(address owner => uint256) public nonces;

    function cancelAuthorization() external {
        useNonce(msg.sender);
    }

    /// `fields` are those between the owner and the nonce, a word each.
    function usePermission(bytes32 typeHash, address owner, bytes memory fields, uint256 deadline, bytes calldata permission) internal {
        if (block.timestamp > deadline) revert PermissionExpired(deadline);
        // Not cached: the sandbox places this code without running a constructor.
        bytes32 domain = keccak256(
            abi.encode(DOMAIN_TYPE, keccak256("Thurin PGPRegistry"), keccak256("3"), block.chainid, address(this))
        );
        bytes32 message = keccak256(bytes.concat(abi.encode(typeHash, owner), fields, abi.encode(useNonce(owner), deadline)));
        bytes32 digest = keccak256(abi.encodePacked(hex"1901", domain, message));
        if (!signedByKey(owner, digest, permission) && !signedByContract(owner, digest, permission)) {
            revert InvalidPermission();
        }
    }

    function useNonce(address owner) private returns (uint256 nonce) {
        nonce = nonces[owner]++;
        emit NonceUsed(owner, nonce);
    }

    function signedByKey(address owner, bytes32 digest, bytes calldata permission) private pure returns (bool) {
        if (permission.length != 65 || owner == address(0)) return false;
        (bytes32 r, bytes32 s) = abi.decode(permission[:64], (bytes32, bytes32));
        return uint256(s) <= HALF_CURVE_ORDER && ecrecover(digest, uint8(permission[64]), r, s) == owner;
    }

    function signedByContract(address owner, bytes32 digest, bytes calldata permission) private view returns (bool) {
        if (owner.code.length == 0) return false;
        (bool success, bytes memory reply) = owner.staticcall(abi.encodeWithSelector(ERC1271_MAGIC, digest, permission));
        return success && reply.length >= 32 && bytes32(reply) == bytes32(ERC1271_MAGIC);
    }
}
